/** A comment that has another file built into this one: Sprockets' `//= require ./a`, gulp-include's `//=include a.js`. */
export const INCLUDE_COMMENT = /\/\/ ?= ?(?:require|include)(?:_tree|_directory)? +["']?([^\s"']+)/g;
