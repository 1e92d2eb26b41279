/** A platform that samples can have a twin on. */
export interface TwinKind {
  /** Names its tab in links, and the field of `sample.yaml` that says what differs. */
  id: 'csharp' | 'nestjs' | 'express' | 'koa';
  label: string;
  file: string;
  recordingFile: string;
  /** The npm script that runs and records it. */
  script: string;
}

export const CSHARP: TwinKind = {
  id: 'csharp',
  label: 'C#',
  file: 'twin.cs',
  recordingFile: 'twin.recorded.json',
  script: 'verify:dotnet',
};

function framework(id: TwinKind['id'], label: string): TwinKind {
  return {
    id,
    label,
    // .mts is an ES module in any folder that a reader pastes it into.
    file: `twin.${id}.mts`,
    recordingFile: `twin.${id}.recorded.json`,
    script: 'verify:frameworks',
  };
}

export const FRAMEWORKS = [
  framework('nestjs', 'NestJS'),
  framework('express', 'Express'),
  framework('koa', 'Koa'),
];

/** In the order of their tabs. */
export const TWIN_KINDS = [CSHARP, ...FRAMEWORKS];

/** Where one twin and its recording lie, or would lie. */
export interface TwinPlace {
  sampleDir: string;
  kind: TwinKind;
}
