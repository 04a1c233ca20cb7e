export default { server: { host: process.env.HOST, port: Number(process.env.PORT ?? 4321) } };
