// Reads a file of any size a block at a time, for an engine that cannot wait for a promise.

const blockBytes = 2 ** 20;
const mostBlocks = 32;
const ahead = 4;

/** The bytes, or why they could not be read, or null while they are on their way. */
type Block = Uint8Array | string | null;

export class Blocks {
  readonly size: number;
  private readonly blocks = new Map<number, Block>();

  constructor(private readonly blob: Blob) {
    this.size = blob.size;
  }

  /** Returns up to length bytes, and none past the end. After null, ask again later. */
  read(offset: number, length: number): Block {
    const index = Math.floor(offset / blockBytes);
    const inOrder = this.blocks.has(index - 1);
    const block = this.fetch(index);
    for (let i = 1; inOrder && i <= ahead; i++) this.fetch(index + i);
    const from = offset - index * blockBytes;
    return block instanceof Uint8Array ? block.subarray(from, from + length) : block;
  }

  /** A map keeps the order of insertion, so its first block is the one longest unused. */
  private fetch(index: number): Block {
    const block = this.blocks.get(index) ?? null;
    if (!this.blocks.delete(index)) {
      this.blob.slice(index * blockBytes, (index + 1) * blockBytes).arrayBuffer().then(
        (bytes) => this.blocks.set(index, new Uint8Array(bytes)),
        (error: unknown) => this.blocks.set(index, `it could not be read, and may have changed or moved (${String(error)})`),
      );
    }
    this.blocks.set(index, block);
    for (const oldest of this.blocks.keys()) {
      if (this.blocks.size <= mostBlocks) break;
      this.blocks.delete(oldest);
    }
    return block;
  }
}
