import type { PassingReason } from '../../reasons/passing-reasons.js';
import type { Table } from './word-table.js';

export const PASSING_WORDS: Table<PassingReason> = {
  'prop-in-use': 'it is passed and read',
  'prop-in-rest': ['a rest may pass it on', 'Name the props that are passed on'],
  'prop-in-whole-object': ['the object that has it is used whole', 'Take the names that are needed out of it'],
  'prop-compared': 'a comparison function may read it',
  'prop-forces-render': [
    'it is never read, but may be there to make the component render again',
    'If it is not, remove it by hand',
  ],
  'prop-is-last': ['it is the last one, and the parameter or its type has to stay', 'Remove it by hand, with its type'],
  'prop-of-library': 'the library that renders the component may pass it or read it',
  'prop-type-shared': ['other code uses the type that declares it', 'Give this function a type of its own'],
  'prop-type-elsewhere': 'it comes from a type that prune does not edit',
  'value-reassigned': 'it never gets a value from outside, but is assigned or taken apart',
  'edit-unsorts-classes': [
    'it always has one value, but that would join a list of classes that the formatter sorts',
    'Remove it by hand, and run the formatter',
  ],
  'value-awkward': [
    'it always has one value, but the code would not read well with that written in',
    'Remove it by hand',
  ],
  'value-has-no-place': ['it always has its default, which cannot become a constant here', 'Remove it by hand'],
  'prop-from-spread': ({ file }) => [`a spread in ${file} may pass it`, 'Write out what the spread passes'],
  'prop-from-variable': ({ file }) => [`an object that ${file} passes may have it`, 'Write the object out in the call'],
  'prop-from-clone': ({ file }) => `code in ${file} clones or inspects an element that may have it`,
  'prop-from-compiler': ({ file }) => `a style attribute in ${file} may compile to it`,
  'prop-from-story': ({ file }) => `a story in ${file} may pass it`,
  'prop-of-handed-on': ({ file }) =>
    `the component is handed on in ${file}, so it may have callers that prune cannot see`,
  'prop-of-handed-element': ({ file, to }) => `an element goes to \`${to}\` in ${file}, which may clone or inspect it`,
  'state-in-use': 'it is set and read',
  'state-forces-render': [
    'it is never read, but setting it renders again, which may show some other change',
    'If it shows none, remove it by hand',
  ],
  'state-setter-handed-on': ['it is never read, but its setter is handed on', 'Pass a function that calls the setter'],
  'state-has-effects': [
    'it is never read, but a value that it is given may have effects',
    'Compute the value in a statement of its own',
  ],
  'state-leaves-empty-block': ['it is never read, but a block would be left empty without it', 'Remove it by hand'],
  'state-keeps-first': 'it is never set, but it keeps the value of the first render',
  'state-has-identity': 'it is never set, but it may matter that it is the same object in each render',
};
