// Components, hooks and styles.
import type { PureCalls } from '../library-calls.js';

export const REACT = ['react', 'preact', 'preact/compat', 'preact/hooks'];
const ROUTERS = ['react-router', 'react-router-dom', 'next/navigation', 'next/router'];
const MUI = ['@mui/material', '@mui/material/styles'];
const STYLED = ['styled-components', 'styled-components/native', '@emotion/styled'];
const THEMES = ['next-themes', 'styled-components', '@emotion/react', ...MUI];
/** As in `styled.div` and `styled.View`. */
const TAGS = [/^[a-z][a-z\d]*$/, /^[A-Z]\w*$/];
const STYLE_METHODS = ['', 'attrs', 'withConfig', 'withComponent', ...TAGS];

export const UI_CALLS: readonly PureCalls[] = [
  { from: REACT, names: ['forwardRef', 'memo', 'lazy', 'cache', 'createElement'], behaviour: 'stores' },
  { from: REACT, names: ['createContext', 'createRef', 'useRef'], behaviour: 'stores' },
  { from: REACT, names: ['useCallback'], behaviour: 'finds' },
  { from: REACT, names: ['useContext'], behaviour: 'finds', subscribes: true },
  { from: REACT, names: ['useMemo'], behaviour: 'calls' },
  { from: REACT, names: ['useState', 'useTransition'], behaviour: 'pair' },
  { from: REACT, names: ['useReducer'], behaviour: 'pair', callback: 2 },
  { from: ['react-native'], names: ['StyleSheet.create'], behaviour: 'stores' },
  { from: ['react-native'], names: ['Dimensions.get', 'PixelRatio.get'], behaviour: 'asks' },
  { from: ['react-native'], names: ['useWindowDimensions', 'useColorScheme'], behaviour: 'finds', subscribes: true },
  { from: ['next/dynamic'], names: [''], behaviour: 'stores' },
  { from: ['solid-js'], names: ['createSignal'], behaviour: 'pair' },
  { from: ['solid-js'], names: ['createContext', 'lazy'], behaviour: 'stores' },
  { from: ['vue'], names: ['unref', 'toRaw', 'isRef', 'isReactive'], behaviour: 'finds' },
  { from: ['vue'], names: ['ref', 'shallowRef', 'reactive', 'readonly', 'computed'], behaviour: 'wraps' },
  { from: ['vue'], names: ['defineComponent', 'defineAsyncComponent'], behaviour: 'stores' },
  { names: ['$state', '$state.raw', '$derived', '$derived.by'], behaviour: 'wraps' },
  { from: ['@angular/core'], names: ['new InjectionToken', 'new EventEmitter', 'forwardRef'], behaviour: 'stores' },
  { from: ['@angular/core'], names: ['signal', 'computed', 'linkedSignal'], behaviour: 'stores' },
  { from: ['vue-router'], names: ['useRouter', 'useRoute'], behaviour: 'finds' },
  { from: ['vue-i18n'], names: ['useI18n'], behaviour: 'context' },
  { from: ROUTERS, names: ['useNavigate'], behaviour: 'finds' },
  { from: ['next/navigation'], names: ['useRouter'], behaviour: 'finds' },
  {
    from: ROUTERS,
    names: ['useRouter', 'useLocation', 'useParams'],
    behaviour: 'finds',
    subscribes: true,
  },
  { from: ROUTERS, names: ['usePathname'], behaviour: 'primitive', subscribes: true },
  { from: ['react-router', 'react-router-dom'], names: ['useSearchParams'], behaviour: 'context', subscribes: true },
  { from: ['react-i18next', 'next-i18next'], names: ['useTranslation'], behaviour: 'context', subscribes: true },
  { from: ['@tanstack/react-table', '@tanstack/vue-table'], names: ['createColumnHelper'], behaviour: 'stores' },
  { from: ['framer-motion', 'motion/react'], names: ['motion', 'motion.create'], behaviour: 'stores' },

  { from: THEMES, names: ['useTheme'], behaviour: 'context', subscribes: true },
  { from: MUI, names: ['createTheme'], behaviour: 'stores' },
  { from: ['clsx', 'classnames'], names: ['', 'clsx'], behaviour: 'primitive' },
  { from: ['tailwind-merge', 'class-variance-authority'], names: ['twMerge', 'twJoin', 'cx'], behaviour: 'primitive' },
  { from: ['class-variance-authority', 'tailwind-variants'], names: ['cva', 'tv'], behaviour: 'builds', methods: [''] },
  { from: STYLED, names: ['', 'styled', 'css', 'keyframes', ...TAGS], behaviour: 'builds', methods: STYLE_METHODS },
  { from: [...MUI, '@mui/system'], names: ['styled'], behaviour: 'builds', methods: STYLE_METHODS },
];
