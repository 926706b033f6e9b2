// One object, driven through two styles.
import * as java from '../generated/java/index.js';
import { Counter } from './core.js';

const counter = new Counter(10);
counter.advance();
console.log(`typescript: counter.value is ${counter.value}`);

const wrapper = java.wrap(counter);
wrapper.setStep(5);
wrapper.advance();
console.log(`java: wrapper.getValue() is ${wrapper.getValue()}`);
console.log(`typescript: counter.value is now ${counter.value} too`);
