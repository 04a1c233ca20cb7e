declare module 'wow.js' {
  export default class WOW {
    init(): void;
  }
}
