// Small repositories with a past.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { sandbox } from '../support/sandbox.js';
import { analyze } from '../support/source.js';

/** Writes the files, deleting those that are `null`. */
export function change(project, files) {
  for (const [file, text] of Object.entries(files)) {
    if (text === null) fs.rmSync(project.at(file), { recursive: true });
    else project.write({ [file]: text });
  }
  return project;
}

/** Gives the commit's name. */
export function commit(project, files, { daysAgo = 0, subject = 'Change' } = {}) {
  const date = new Date(Date.now() - daysAgo * 24 * 3600 * 1000).toISOString();
  const who = ['-c', 'user.name=Ada', '-c', 'user.email=ada@example.com', '-c', 'commit.gpgsign=false'];
  change(project, files).git('add', '--all', ':/');
  execFileSync('git', [...who, 'commit', '--quiet', '--allow-empty', '--message', subject], {
    cwd: project.folder,
    env: { ...process.env, GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date },
  });
  return project.git('rev-parse', 'HEAD').trim();
}

/** One commit on `main`, a year old, and the branch `work` checked out. `under` is the project's folder in it. */
export function repository(files, under = '') {
  const project = sandbox(files, { git: false, under });
  project.git('init', '--quiet', '--initial-branch=main', under ? '..' : '.');
  commit(project, {}, { daysAgo: 365, subject: 'Start' });
  project.git('switch', '--quiet', '--create', 'work');
  return project;
}

export function shallowCloneOf(project, depth = 1) {
  const clone = sandbox({}, { git: false }).inside('clone');
  project.git('clone', '--quiet', `--depth=${depth}`, `file://${project.folder}`, clone.folder);
  return clone;
}

export const show = (project, settings) => analyze({ cwd: project.folder, cache: false, ...settings });
export const found = async (project, settings) => (await show(project, settings)).findings.map(({ name }) => name);
