// function Card({ title, loading = false }: Props) {        function Card({ title }: Props) {
//   if (loading) return <Spinner />;                    →     return <h2>{title}</h2>;
//   return <h2>{title}</h2>;                                }
// }
// <Card title="a" id={1} />                                 <Card title="a" />
import { deadProps } from './passing/dead-props.js';
import { componentsOf } from './passing/function-components.js';
import { leftovers } from './leftovers.js';
import type { Rule } from './rule.js';

export const props: Rule = {
  name: 'props',
  *find(context) {
    yield* deadProps(componentsOf(context), 'props', context);
    yield* leftovers(context, 'props');
  },
};
