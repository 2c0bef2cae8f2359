export { default as qs } from 'qs';
