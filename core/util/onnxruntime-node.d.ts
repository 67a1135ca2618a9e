// Version 1.17.0 ships without its declarations; its interface is that of the package that it depends on.
declare module 'onnxruntime-node' {
  export * from 'onnxruntime-common';
}
