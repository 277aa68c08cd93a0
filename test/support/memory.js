import { posix } from 'node:path';

/**
 * A Disk that holds `files`, whose keys are paths from /app. A value is text, bytes, or `{ link: target }` for a
 * symbolic link.
 */
export function memoryDisk(files) {
  const nodes = new Map([['/', { children: new Map() }]]);
  const put = (path, node) => {
    const folder = posix.dirname(path);
    if (!nodes.has(folder)) put(folder, { children: new Map() });
    nodes.set(path, node);
    nodes.get(folder).children.set(posix.basename(path), node.children ? 'folder' : node.link ? 'link' : 'file');
  };
  put('/app', { children: new Map() });
  for (const [name, value] of Object.entries(files)) {
    put(posix.resolve('/app', name), typeof value.link === 'string' ? value : { bytes: Buffer.from(value) });
  }

  const realPath = (path, hops = 0) =>
    path.split('/').reduce((folder, name) => {
      const next = posix.join(folder, name);
      const link = nodes.get(next)?.link;
      return link && hops < 8 ? realPath(posix.resolve(folder, link), hops + 1) : next;
    }, '/');
  const at = (path) => nodes.get(realPath(path));

  return {
    read: (path) => at(path)?.bytes,
    list: (folder) => [...(at(folder)?.children ?? [])].map(([name, kind]) => ({ name, kind })),
    kind: (path) => (at(path)?.children ? 'folder' : at(path)?.bytes ? 'file' : undefined),
    size: (path) => at(path)?.bytes?.length ?? 0,
    realPath: (path) => realPath(path),
  };
}
