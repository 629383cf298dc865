// What src/ui/web gives to the page's scripts.

export interface Application {
  resize(width: number, height: number, ratio: number): void;
  send(kind: number, code: number, down: boolean, repeat: boolean, modifiers: number, x: number, y: number): void;
  drop(path: string): void;
  say(text: string): void;
  link(): string;
  step(): { isSettled: boolean; hasEvents: boolean; hasChores: boolean; wantsText: boolean };
  delete(): void;
}

export interface FilmJob {
  facts(): { frames: number; width: number; height: number; transparent: boolean; isGif: boolean };
  frame(number: number): Uint8Array;
  finishGif(complete: boolean): void;
}

export default function createModule(options: object): Promise<{
  Application: { new (link: string, isEmbedded: boolean): Application; placeOf(item: string): number[] | undefined };
  FilmJob: new (request: object) => FilmJob;
  writePicture(request: object): void;
  getExceptionMessage(error: unknown): [string, string];
  GL: { registerContext(context: WebGL2RenderingContext, options: object): number; makeContextCurrent(handle: number): void };
  FS: {
    mkdir(path: string): void;
    chdir(path: string): void;
    unlink(path: string): void;
    readdir(path: string): string[];
    readFile(path: string, options?: { encoding: "utf8" }): BlobPart;
    writeFile(path: string, contents: string | Uint8Array): void;
  };
}>;
