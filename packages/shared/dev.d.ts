/** The build replaces this. It is false only under the `production` export condition, which has no warnings. */
declare const __DEV__: boolean;
