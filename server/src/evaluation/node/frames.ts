// Messages on a stream of bytes: each is its length, and then V8's structured clone. A negative length is that of
// plain text.
import { Deserializer, Serializer } from "node:v8";

const HEADER = 6;

/** Node's own `serialize` would give typed arrays that share, and keep alive, the bytes of the whole message. */
export function toBytes(message: unknown): Buffer {
  const serializer = new Serializer();
  serializer.writeHeader();
  serializer.writeValue(message);
  return serializer.releaseBuffer();
}

export function fromBytes(bytes: Buffer): unknown {
  const deserializer = new Deserializer(bytes);
  deserializer.readHeader();
  return deserializer.readValue();
}

export function frameOf(message: unknown): Buffer {
  const body = toBytes(message);
  const frame = Buffer.allocUnsafe(HEADER + body.length);
  frame.writeIntLE(body.length, 0, HEADER);
  body.copy(frame, HEADER);
  return frame;
}

export function textFrameOf(text: string): Buffer {
  const frame = Buffer.allocUnsafe(HEADER + Buffer.byteLength(text));
  frame.writeIntLE(-frame.write(text, HEADER), 0, HEADER);
  return frame;
}

/** Returns a function that takes the stream's chunks, however they are cut. Text is handed on as it comes, uncopied. */
export function frameReader(
  onMessage: (message: unknown) => void,
  onText?: (bytes: Buffer) => void,
): (chunk: Buffer) => void {
  const header = Buffer.allocUnsafe(HEADER);
  let [part, filled, textLeft] = [header, 0, 0];
  return (chunk) => {
    for (let at = 0; at < chunk.length; ) {
      if (textLeft > 0) {
        const bytes = chunk.subarray(at, at + textLeft);
        at += bytes.length;
        textLeft -= bytes.length;
        onText?.(bytes);
        continue;
      }
      const copied = chunk.copy(part, filled, at);
      at += copied;
      filled += copied;
      if (filled < part.length) return;
      const [whole, length] = [part, part === header ? header.readIntLE(0, HEADER) : 0];
      [part, filled, textLeft] = [length > 0 ? Buffer.allocUnsafe(length) : header, 0, Math.max(0, -length)];
      if (whole !== header) onMessage(fromBytes(whole));
    }
  };
}
