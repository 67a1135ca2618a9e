import { InferenceSession, Tensor } from 'onnxruntime-node';

// A loop in JavaScript is some twenty times slower than the runtime's vector instructions, so the product is run as an
// ONNX model of one node. The numbers below are the field numbers of onnx.proto; every value fits one byte.
const integer = (field: number, value: number): number[] => [field << 3, value];
const message = (field: number, ...parts: number[][]): number[] => [
  (field << 3) | 2,
  parts.flat().length,
  ...parts.flat(),
];
const text = (field: number, value: string): number[] => message(field, [...Buffer.from(value)]);
const floatTensor = (field: number, name: string): number[] =>
  message(field, text(1, name), message(2, message(1, integer(1, 1))));

function productModel(): Uint8Array {
  const irVersion = integer(1, 7);
  const operatorSet = message(8, integer(2, 13));
  const transposeB = message(5, text(1, 'transB'), integer(3, 1), ATTRIBUTE_IS_INTEGER);
  const node = message(1, text(1, 'a'), text(1, 'b'), text(2, 'c'), text(4, 'Gemm'), transposeB);
  const graph = message(7, node, text(2, 'g'), floatTensor(11, 'a'), floatTensor(11, 'b'), floatTensor(12, 'c'));
  return Uint8Array.from([...irVersion, ...graph, ...operatorSet]);
}

/** Field 20, whose tag takes two bytes, with the value INT. */
const ATTRIBUTE_IS_INTEGER = [0xa0, 0x01, 2];

let session: Promise<InferenceSession> | undefined;

/**
 * The dot product of every row of `a` with every row of `b`, row by row of `a`. Like the local embedder, it runs in
 * the engine thread.
 */
export async function dotProducts(a: Float32Array, b: Float32Array, dimensions: number): Promise<Float32Array> {
  session ??= InferenceSession.create(productModel(), {
    intraOpNumThreads: 1,
    interOpNumThreads: 1,
    logSeverityLevel: 3,
  });
  const matrix = (values: Float32Array): Tensor =>
    new Tensor('float32', values, [values.length / dimensions, dimensions]);
  const { c } = await (await session).run({ a: matrix(a), b: matrix(b) });
  return c?.data as Float32Array;
}
