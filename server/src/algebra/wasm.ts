import { OutOfMemoryError } from "./errors";

const PAGE = 65536;
const MOST_PAGES = 65535;
/** WebAssembly memory never shrinks, so an instance that grew past this is dropped after its job. */
export const KEPT_BYTES = 64 * 2 ** 20;
/** In place of the next checkpoint, ends the job. */
export const STOP = -1;

let pageLimit = MOST_PAGES;
const kernels: Kernel<unknown>[] = [];
/** A kernel has stopped at a checkpoint, and its caller may have work in progress in any other. */
let isInterrupted = false;

/** One module of server/kernels, instantiated on first use. */
export class Kernel<Exports> {
  /** Is told the work done when a job reaches its checkpoint, and returns the next one. */
  onCheckpoint?: (work: number) => number;
  private second?: Kernel<Exports>;
  private instance?: { exports: Exports; memory: WebAssembly.Memory };
  private view = new Int32Array(0);

  /** As a string, `code` has one character for each byte. */
  constructor(
    private code: string | WebAssembly.Module,
    private readonly isSpare = false,
  ) {
    kernels.push(this);
  }

  get module(): WebAssembly.Module {
    if (typeof this.code === "string") this.code = new WebAssembly.Module(decode(this.code));
    return this.code;
  }

  /** A second instance, for use at a checkpoint. */
  get spare(): Kernel<Exports> {
    this.second ??= new Kernel(this.module, true);
    return this.second;
  }

  /** Runs `work` on the kernel's exports. A trap at the memory limit becomes an OutOfMemoryError. */
  run<T>(work: (exports: Exports) => T): T {
    if (isInterrupted && !this.isSpare) throw new Error("a kernel was entered at a checkpoint");
    try {
      return work(this.load().exports);
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError)) throw error;
      this.release(0);
      // Assertions are compiled out, so only the allocator reaches an `unreachable`.
      throw /unreachable/i.test(error.message) ? new OutOfMemoryError() : error;
    }
  }

  /** The kernel's memory. Ask again after any call that may allocate. */
  get words(): Int32Array {
    if (this.view.length === 0) this.view = new Int32Array(this.load().memory.buffer);
    return this.view;
  }

  release(keptBytes: number): void {
    if (this.instance && this.instance.memory.buffer.byteLength <= keptBytes) return;
    this.instance = undefined;
    this.view = new Int32Array(0);
  }

  private load(): { exports: Exports; memory: WebAssembly.Memory } {
    if (this.instance) return this.instance;
    const memory = new WebAssembly.Memory({ initial: 16, maximum: pageLimit });
    const abort = (): never => {
      this.release(0);
      throw new OutOfMemoryError();
    };
    const checkpoint = (work: number): number => {
      isInterrupted = true;
      try {
        return this.onCheckpoint?.(work) ?? Infinity;
      } finally {
        isInterrupted = false;
      }
    };
    const { exports } = new WebAssembly.Instance(this.module, { env: { memory, abort }, status: { checkpoint } });
    this.instance = { exports: exports as Exports, memory };
    return this.instance;
  }
}

/** Bounds each kernel's memory, which a JavaScript heap limit does not count. */
export function limitKernelMemory(bytes: number): void {
  pageLimit = Math.max(16, Math.min(MOST_PAGES, Math.floor(bytes / PAGE)));
  for (const kernel of kernels) kernel.release(0);
}

/** Gives back the memory of kernels that a large job has grown. */
export function releaseKernelMemory(): void {
  for (const kernel of kernels) kernel.release(KEPT_BYTES);
}

function decode(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
