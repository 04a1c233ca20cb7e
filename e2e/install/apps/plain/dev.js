// Vite's development server, at the address that it is given.
import { createServer } from 'vite';

const { HOST: host, PORT: port } = process.env;
// Vue warns unless these are set, as its Vite plugin would.
const define = {
  __VUE_OPTIONS_API__: true,
  __VUE_PROD_DEVTOOLS__: false,
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
};
const server = await createServer({ define, server: { host, port: Number(port) } });
await server.listen();
