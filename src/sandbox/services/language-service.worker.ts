// Monaco has one language service for a page, yet each editor's program has settings of its own.
import {
  initialize,
  TypeScriptWorker,
} from 'monaco-editor/languages/features/typescript/ts.worker.js';
import ts from 'typescript';
import { SETTINGS_FILE } from '../../compiler/files.ts';
import { usesNode } from '../../compiler/libraries.ts';
import { readSettings } from '../../compiler/settings.ts';

const FOLDER = /^file:\/\/\/sandbox-\d+\//;
const ALWAYS = /^file:\/\/\/node_modules\/(lab\/|recheck)/;
const NODE_TYPES = /^file:\/\/\/node_modules\/@types\/node\/(index|timers-as-numbers)\.d\.ts$/;

/** Shows TypeScript one editor's folder at a time. */
class OneProgramAtATime extends TypeScriptWorker {
  folder = '';

  override getCompilationSettings(): object {
    const text = this.readFile(this.folder + SETTINGS_FILE) ?? '';
    return {
      ...super.getCompilationSettings(),
      ...readSettings({ [SETTINGS_FILE]: text }).settings,
    };
  }

  override getScriptFileNames(): string[] {
    const all = super.getScriptFileNames();
    const own = all.filter((name) => name.startsWith(this.folder) && name.endsWith('.ts'));
    // They declare globals, which another editor's program may lack.
    const withNode = usesNode(
      Object.fromEntries(own.map((name) => [name, this.readFile(name) ?? ''])),
    );
    return [
      ...own,
      ...all.filter((name) => ALWAYS.test(name) || (withNode && NODE_TYPES.test(name))),
    ];
  }

  override getScriptKind(file: string): number {
    return file.endsWith('.json') ? ts.ScriptKind.JSON : super.getScriptKind(file);
  }
}

/** Every request names its file first, and is answered before the next begins. */
function followingRequests(worker: OneProgramAtATime): object {
  return new Proxy(worker, {
    get(_target, name) {
      const member = Reflect.get(worker, name);
      if (typeof member !== 'function') return member;
      return (...values: unknown[]) => {
        const [file] = values;
        worker.folder = (typeof file === 'string' && FOLDER.exec(file)?.[0]) || worker.folder;
        return member.apply(worker, values);
      };
    },
  });
}

self.onmessage = () =>
  initialize((context, data) => followingRequests(new OneProgramAtATime(context, data)));
