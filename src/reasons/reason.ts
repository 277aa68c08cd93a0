// Why code stays, as data. Only `report/` turns a reason into words.
import type { DependencyReason } from './dependency-reasons.js';
import type { CallReason } from './call-reasons.js';
import type { FileReason } from './file-reasons.js';
import type { FoldReason } from './fold-reasons.js';
import type { GraphReason } from './graph-reasons.js';
import type { MemberReason } from './member-reasons.js';
import type { ResourceReason } from './resource-reasons.js';
import type { MessageReason } from './message-reasons.js';
import type { PassingReason } from './passing-reasons.js';
import type { PlanReason } from './plan-reasons.js';

export type Reason =
  | DependencyReason
  | CallReason
  | FileReason
  | FoldReason
  | GraphReason
  | MemberReason
  | MessageReason
  | PassingReason
  | PlanReason
  | ResourceReason;
