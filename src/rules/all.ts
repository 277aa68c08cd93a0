import { assets } from './assets.js';
import { branches } from './branches.js';
import { callbacks } from './callbacks.js';
import { classMembers, privateMembers } from './class-members.js';
import { configOptions } from './config-options.js';
import { dependencies } from './dependencies.js';
import { enumMembers } from './enum-members.js';
import { fields } from './fields.js';
import { objectKeys } from './object-keys.js';
import { optionalParams } from './optional-params.js';
import { params } from './params.js';
import { props } from './props.js';
import { readonly } from './readonly.js';
import { registrations } from './registrations.js';
import type { Rule } from './rule.js';
import { state } from './state.js';
import { style } from './style.js';
import { styles } from './styles.js';
import { testOnly } from './test-only.js';
import { translations } from './translations.js';
import { variants } from './variants.js';

/** The rules that run after the sweep, in order. */
export const RULES: readonly Rule[] = [
  branches,
  testOnly,
  registrations,
  enumMembers,
  classMembers,
  privateMembers,
  callbacks,
  props,
  state,
  objectKeys,
  fields,
  params,
  optionalParams,
  variants,
  readonly,
  configOptions,
  style,
  styles,
  assets,
  translations,
  dependencies,
];
