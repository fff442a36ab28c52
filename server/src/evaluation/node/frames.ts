// Messages on a stream of bytes: each is its length, and then V8's structured clone.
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
  frame.writeUIntLE(body.length, 0, HEADER);
  body.copy(frame, HEADER);
  return frame;
}

/** Returns a function that takes the stream's chunks, however they are cut. */
export function frameReader(onMessage: (message: unknown) => void): (chunk: Buffer) => void {
  let part = Buffer.allocUnsafe(HEADER);
  let [filled, isHeader] = [0, true];
  return (chunk) => {
    for (let at = 0; at < chunk.length; ) {
      const copied = chunk.copy(part, filled, at);
      at += copied;
      filled += copied;
      if (filled < part.length) return;
      const whole = part;
      part = Buffer.allocUnsafe(isHeader ? whole.readUIntLE(0, HEADER) : HEADER);
      [filled, isHeader] = [0, !isHeader];
      if (isHeader) onMessage(fromBytes(whole));
    }
  };
}
