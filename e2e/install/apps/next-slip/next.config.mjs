// The check reads warnings in the browser, and takes any in the terminal for the server's own.
export default { logging: { browserToTerminal: false } };
