import type { Convention } from '../convention.js';

export const HOSTS: readonly Convention[] = [
  {
    tool: 'Vercel',
    docs: 'https://vercel.com/docs/functions/configuring-functions/advanced-configuration',
    packages: ['vercel', '@vercel/node', '@vercel/functions', '@vercel/edge', '@vercel/config'],
    configs: ['{vercel,now}.json'],
    loads: [
      {
        as: 'function',
        files: ['api/**', 'middleware', 'vercel', '{,src/}{app,server}'],
        except: ['api/**/_*', 'api/**/_*/**'],
      },
    ],
  },
  {
    tool: 'Netlify',
    docs: 'https://docs.netlify.com/functions/optional-configuration/',
    packages: ['@netlify/functions'],
    configs: ['netlify.toml'],
    uses: ['@netlify/plugin-*'],
    loads: [{ as: 'function', in: [], movedBy: ['functions', 'functions.directory', 'edge_functions'], files: ['**'] }],
  },
  // These hosts need no config and no package: the folder alone deploys a function.
  {
    tool: 'Functions by folder (Netlify, Supabase, Vercel)',
    docs: 'https://supabase.com/docs/guides/functions/development-tips',
    always: true,
    loads: [
      { as: 'Netlify function', files: ['**/netlify/{functions,edge-functions,server}/**'] },
      { as: 'Supabase function', files: ['**/supabase/functions/*/index'] },
      {
        as: 'Vercel function',
        files: ['api/**'],
        containing: String.raw`export default|module\.exports\s*=|\b(?:as|function|const) (?:default|GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\b`,
      },
      { as: 'Cloudflare Pages function', files: ['functions/**'], containing: 'onRequest' },
      { as: 'Vercel middleware', files: ['middleware'], containing: String.raw`\bdefault\b|export .*\bmiddleware\b` },
    ],
  },
  {
    tool: 'Cloudflare',
    docs: 'https://developers.cloudflare.com/pages/functions/get-started/',
    packages: ['wrangler'],
    configs: ['wrangler{,.*}.{toml,json,jsonc}'],
    generates: [{ path: /\/worker-configuration\.d\.ts$/ }],
    loads: [{ as: 'worker', files: ['{,src/}_worker'] }],
  },
  {
    tool: 'Firebase',
    docs: 'https://firebase.google.com/docs/functions/organize-functions',
    packages: ['firebase-functions'],
    configs: ['firebase.json'],
    uses: ['firebase-admin', 'firebase-tools'],
    loads: [
      { as: 'entry', in: ['functions'], movedBy: ['functions.source'], files: ['{,src/}index'] },
      { as: 'service worker', files: ['**/firebase-messaging-sw'] },
    ],
  },
  {
    tool: 'Serverless Framework',
    docs: 'https://www.serverless.com/framework/docs/providers/aws/guide/functions',
    packages: ['serverless'],
    configs: ['serverless.{yml,yaml,json}'],
    scans: ['patterns', 'include'],
    uses: ['esbuild'],
    loads: [{ as: 'config', files: ['serverless'] }],
  },
  {
    tool: 'AWS SAM',
    docs: 'https://docs.aws.amazon.com/serverless-application-model/latest/developerguide/serverless-sam-cli-using-build-typescript.html',
    configs: ['samconfig.*'],
    uses: ['esbuild'],
  },
  {
    tool: 'AWS CDK and SST',
    docs: 'https://github.com/aws/aws-cdk/blob/v2.148.1/packages/aws-cdk-lib/aws-lambda-nodejs/lib/function.ts',
    packages: ['aws-cdk-lib', 'sst'],
    configs: ['cdk.json', 'sst.config.*'],
    uses: ['esbuild', 'constructs', 'aws-cdk'],
    generates: [{ path: /\/sst-env\.d\.ts$/ }],
    loads: [
      {
        as: 'Lambda handler',
        files: ['**'],
        containing: String.raw`export (?:async )?(?:function|const) handler\b|exports\.handler\b`,
      },
    ],
  },
  {
    tool: 'AWS Amplify',
    docs: 'https://github.com/aws-amplify/amplify-backend/blob/HEAD/packages/backend-function/src/factory.ts',
    packages: ['@aws-amplify/backend'],
    loads: [{ as: 'backend file', files: ['amplify/backend', 'amplify/**/handler'] }],
  },
  {
    tool: 'Azure Functions',
    docs: 'https://github.com/Azure/azure-functions-nodejs-worker/blob/HEAD/src/startApp.ts',
    packages: ['@azure/functions'],
    configs: ['function.json'],
    loads: [{ as: 'function', files: ['index', 'src/functions/**'] }],
  },
  {
    tool: 'Google Apps Script',
    docs: 'https://www.npmjs.com/package/@google/clasp',
    // The manifest lies at the top of the files that are uploaded, and all of those are loaded.
    configs: ['appsscript.json'],
    loads: [{ as: 'file', files: ['**'] }],
  },
];
