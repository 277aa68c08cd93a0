/** Why a member stays. */
export type MemberReason = { kind: 'member-used' };
