import { sandbox } from '../support/sandbox.js';
import { why } from '../support/source.js';
import { change, commit, repository, shallowCloneOf } from './repository.js';

const main = (code, names = 'mail, fax', from = './send') => ({
  'src/main.ts': `import { ${names} } from '${from}';\n${code}\n`,
});
const SEND = 'export const mail = 1;\nexport const fax = 2;\nexport const pigeon = 3;\n';
const APP = { ...main('console.log(mail, fax);'), 'src/send.ts': SEND };
const STOP = main('console.log(mail);', 'mail');

async function lastUse(project, query) {
  const { explanations } = await why(query, { cwd: project.folder, cache: false });
  return explanations.find(({ verdict }) => verdict === 'dead').lastUse;
}
const removedIn = (id, more) => ({ kind: 'use-removed', commit: { id }, ...more });

describe('why, on the last use', () => {
  it('names the commit that took it away, and not the one that tidied the import or the comment', async () => {
    const project = repository(APP);
    const id = commit(project, main('console.log(mail);\n// console.log(fax);'), { subject: 'Stop \x1b[2Jfaxing' });
    commit(project, STOP);
    const { output } = await project.prune('why', 'fax');
    expect(output).toContain(`Its last use went in ${id.slice(0, 7)} "Stop \\x1b[2Jfaxing" (Ada, `);
  });

  it('says that there never was one, and when the code was added', async () => {
    const project = repository(APP);
    commit(project, { ...STOP, 'src/send.ts': `${SEND}// A pigeon.\n` });
    expect(await lastUse(project, 'pigeon')).toMatchObject({ kind: 'never-used', added: { subject: 'Start' } });
  });

  it('is not misled by a namesake, nor by moves of the code and of its user', async () => {
    const other = { 'src/other.ts': 'export const fax = 0;\n' };
    const project = repository({ ...APP, ...other, 'src/job.ts': "import { fax } from './other';\nfax;\n" });
    const id = commit(project, STOP);
    commit(project, { 'src/job.ts': null, 'src/other.ts': null });
    commit(project, { 'src/send.ts': null, 'src/post.ts': SEND, ...main('console.log(mail);', 'mail', './post') });
    expect(await lastUse(project, 'fax')).toMatchObject(removedIn(id));
  });

  it('follows a file through a rename, a default export through another name, and a barrel', async () => {
    const project = repository({
      'src/main.ts': "import Top from './banner';\nimport { fax, mail } from './io';\nconsole.log(Top, fax, mail);\n",
      'src/banner.ts': 'export default function Banner() {}\n',
      'src/io/index.ts': "export * from './send';\n",
      'src/io/send.ts': SEND,
    });
    const id = commit(project, main('console.log(mail);', 'mail', './io'));
    project.git('mv', 'src/banner.ts', 'src/unused.ts');
    commit(project, {});
    for (const query of ['src/unused.ts', 'Banner', 'fax'])
      expect(await lastUse(project, query)).toMatchObject(removedIn(id));
  });

  it('names the commit that killed the code which still uses it', async () => {
    const project = repository({ ...APP, 'src/send.ts': `const dial = 0;\n${SEND.replace('2', 'dial')}` });
    const id = commit(project, STOP);
    expect(await lastUse(project, 'dial')).toMatchObject(removedIn(id, { user: 'fax' }));
  });

  it('names the commit that killed a lazy import in a live file', async () => {
    const page = "const page = () => import('./page');\n";
    const project = repository({ 'src/main.ts': `${page}page();\nexport {};\n`, 'src/page.ts': 'export default 1;\n' });
    const id = commit(project, { 'src/main.ts': `${page}export {};\n` });
    expect(await lastUse(project, 'src/page.ts')).toMatchObject(removedIn(id, { user: 'page' }));
  });

  it('follows code that was renamed when it was dead already', async () => {
    const project = repository(APP);
    const id = commit(project, STOP);
    commit(project, { 'src/send.ts': SEND.replace('fax', 'telex') });
    expect(await lastUse(project, 'telex')).toMatchObject(removedIn(id));
  });

  it('knows members and packages', async () => {
    const project = repository({
      'package.json': '{ "private": true, "dependencies": { "left-pad": "1" } }',
      'src/send.ts': 'export class Post {\n  mail() {}\n  fax() {}\n}\n',
      ...main("import 'left-pad';\nnew Post().mail();\nnew Post().fax();", 'Post'),
    });
    const first = commit(project, main("import 'left-pad';\nnew Post().mail();", 'Post'));
    const second = commit(project, main('new Post().mail();', 'Post'));
    expect(await lastUse(project, 'Post.fax')).toMatchObject(removedIn(first));
    expect(await lastUse(project, 'left-pad')).toMatchObject(removedIn(second));
  });

  it('sees what a merge itself took away', async () => {
    const project = repository(APP);
    commit(project, { 'a.txt': 'a' });
    project.git('switch', '--quiet', 'main');
    project.git('merge', '--quiet', '--no-ff', '--no-commit', 'work');
    const id = commit(project, STOP);
    expect(await lastUse(project, 'fax')).toMatchObject(removedIn(id));
  });

  it('tells uncommitted changes, a shallow clone and no repository apart', async () => {
    const project = change(repository(APP), { ...STOP, 'src/new.ts': 'export const fresh = 1;\n' });
    expect(await lastUse(project, 'fax')).toEqual({ kind: 'use-removed' });
    expect(await lastUse(project, 'src/new.ts')).toEqual({ kind: 'never-used' });
    commit(project, {});
    expect(await lastUse(shallowCloneOf(project), 'fax')).toEqual({ kind: 'history-is-shallow', commits: 0 });
    expect(await lastUse(sandbox(APP, { git: false }), 'pigeon')).toBeUndefined();
  });
});
