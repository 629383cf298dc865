// What src/ui/web gives to the page's scripts.

/** A link; and for work that is taken up again its name, its file's, its slide and the link of what was last saved. */
export interface Work {
  link: string;
  name?: string;
  file?: string;
  slide?: number;
  showsSlide?: boolean;
  saved?: string;
  /** It goes on from the application that was last suspended, with its history. */
  isSuspended?: boolean;
}

/** The texts are there only when they have changed. */
export interface State {
  isSettled: boolean;
  needsFrames: boolean;
  hasChores: boolean;
  isRecording: boolean;
  focus: number;
  selectsAll: boolean;
  isLight: boolean;
  scale: number;
  controls?: string;
  description?: string;
  message?: string;
}

export interface Application {
  resize(width: number, height: number, ratio: number): void;
  send(kind: number, code: number, down: boolean, repeat: boolean, modifiers: number, x: number, y: number): void;
  drop(path: string): void;
  cancelChoice(): void;
  say(text: string, isRemark: boolean): void;
  link(): string;
  work(): Work;
  isModified(): boolean;
  isExporting(): boolean;
  close(): void;
  keepRunning(): void;
  suspend(): void;
  setControl(id: number, value: string): void;
  focusControl(id: number): void;
  step(): State;
  delete(): void;
}

export interface FilmJob {
  facts(): {
    frames: number[];
    names: string[];
    width: number;
    height: number;
    bitrate: number;
    transparent: boolean;
    isGif: boolean;
    /** The paths of the voice's bare samples and of the WebVTT, or empty. */
    voice: string;
    subtitles: string;
    /** Where each clip starts in the voice, in seconds. Empty if clips are silent. */
    soundStarts: number[];
    /** The start and the length of each voice of a deck. */
    deckParts: [number, number][];
  };
  frame(clip: number, number: number): Uint8Array;
  finishGif(complete: boolean): void;
  finishDeck(hasClips: boolean, voiceFiles: string[]): void;
}

export default function createModule(options: object): Promise<{
  Application: { new (work: Work, isEmbedded: boolean, presents: boolean): Application; placeOf(item: string): number[] | undefined };
  FilmJob: new (request: object) => FilmJob;
  writePicture(request: object): void;
  writeSubtitles(request: object): void;
  zipNumberedFiles(name: string, files: string[]): void;
  getExceptionMessage(error: unknown): [string, string];
  GL: { registerContext(context: WebGL2RenderingContext, options: object): number; makeContextCurrent(handle: number): void };
  FS: {
    mkdir(path: string): void;
    mkdirTree(path: string): void;
    chdir(path: string): void;
    unlink(path: string): void;
    readdir(path: string): string[];
    readFile(path: string, options?: { encoding: "utf8" }): BlobPart;
    writeFile(path: string, contents: string | Uint8Array, options?: { flags: string }): void;
    analyzePath(path: string): { exists: boolean };
    stat(path: string): { mtime: Date };
    utime(path: string, read: number, written: number): void;
  };
}>;
