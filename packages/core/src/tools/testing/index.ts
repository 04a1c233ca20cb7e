export { installTestDriver, type TestDriver, type TestTarget } from './driver';
