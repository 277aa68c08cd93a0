// The functions and methods of schema libraries that only describe data. Those that run a schema, wrap a function or
// register something, such as `parse`, `implement` and `meta`, are not here.
import type { PureCalls } from '../library-calls.js';

const words = (text: string): string[] => text.trim().split(/\s+/);

/** Each library that has one of these means the same by it. */
const COMMON = words(`
  any array bigint boolean date enum function integer intersection keyof lazy literal map never null number object
  promise record set string symbol tuple undefined union unknown void
  default nullable nullish optional required partial readonly pick omit strict
  min max length size positive negative nonempty regex pattern email url uuid guid base64 hex trim lowercase uppercase
  custom refine transform label description`);

const ZOD = words(`
  z coerce iso nan file json stringbool instanceof nativeEnum discriminatedUnion strictObject looseObject partialRecord
  templateLiteral int int32 int64 uint32 float32 float64 datetime time duration ip ipv4 ipv6 cidr cuid cuid2 ulid nanoid
  emoji jwt uuidv4 uuidv7 httpUrl hostname gt gte lt lte nonnegative nonpositive multipleOf step finite safe minLength
  maxLength startsWith endsWith includes toLowerCase toUpperCase extend safeExtend merge passthrough loose strip catchall
  deepPartial extract exclude rest element unwrap or and catch brand describe prefault nonoptional pipe preprocess
  superRefine check args returns`);

const YUP = words(`
  bool mixed ref of shape concat defined nonNullable notRequired oneOf notOneOf matches moreThan lessThan typeError when
  test ensure noUnknown strip round truncate datetime`);

const JOI = words(`
  bool binary alternatives try conditional ref allow valid invalid forbidden exist keys append items ordered unique when
  and or xor with without alphanum token uri hostname domain ip port iso isoDate timestamp greater less precision empty
  strip concat message messages example options prefs truthy falsy`);

const VALIBOT = words(`
  pipe picklist variant intersect instance strictObject looseObject nonNullable nonOptional fallback check forward brand
  nonEmpty minLength maxLength minValue maxValue minSize maxSize multipleOf finite startsWith endsWith includes isoDate
  isoDateTime isoTimestamp toLowerCase toUpperCase file mimeType`);

const SUPERSTRUCT = words('assign coerce defaulted define dynamic empty enums func instance regexp trimmed type');

const TYPEBOX = words(`
  Type Any Array Boolean Composite Date Enum Integer Intersect KeyOf Literal Never Null Number Object Omit Optional
  Partial Pick Readonly Record Ref Required String Tuple Undefined Union Unknown Unsafe Void`);

function schemas(from: readonly string[], own: readonly string[]): PureCalls {
  const names = [...COMMON, ...own];
  return { from, names, behaviour: 'builds', methods: names, fields: 'shape' };
}

export const SCHEMA_CALLS: readonly PureCalls[] = [
  schemas(['zod', 'zod/v3', 'zod/v4', 'zod/mini', 'zod/v4/mini'], ZOD),
  schemas(['yup'], YUP),
  schemas(['joi'], JOI),
  schemas(['valibot'], VALIBOT),
  schemas(['superstruct'], SUPERSTRUCT),
  schemas(['@sinclair/typebox'], TYPEBOX),
];
