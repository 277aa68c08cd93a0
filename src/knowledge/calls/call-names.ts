// What the name of a function says about it. That decides only how a call reads, never whether it may go.

/** It is called for what it does, so that `cart.add(item);` reads well. */
export const DOES = new RegExp(
  `^_*(?:${[
    'add|append|insert|push|pop|shift|unshift|splice|sort|set|put|patch|post|update|upsert|save|store|write',
    'remove|delete|destroy|drop|clear|reset|close|abort|cancel|stop|kill|flush|commit',
    'init(?:ialize)?|setup|configure|install|register|define|enable|disable|mount|render|load|import|require',
    'start(?!Of)|run|exec(?:ute)?|spawn|fork|launch|open|connect|listen|serve|schedule|sync|fetch|send|submit|upload',
    'on|once|subscribe|watch|observe|emit|dispatch|publish|trigger|notify|then|catch|finally|forEach|pipe',
    'log|debug|info|warn|error|trace|alert|toast|click|navigate|show|hide|play|requestAnimationFrame|spyOn|mock|callsFake|returns',
  ].join('|')})(?![a-z])`,
);

/** It is called for what it gives. */
export const GIVES =
  /^_*(?:get|find|read|is|has|can|should|to|as|use|make|build|compute|calculate|format|parse|select|filter)(?![a-z])/;

/** Methods of strings and lists. Such a call may be anyone's, but `path.split('/');` alone on a line reads as a mistake. */
export const BUILT_IN_GIVES =
  /^(split|trim(Start|End)?|to(Lower|Upper)Case|substring|slice|filter|includes|indexOf|(starts|ends)With|toFixed|toString|toLocale\w+|find(Last)?(Index)?|some|every|replace(All)?)$/;
