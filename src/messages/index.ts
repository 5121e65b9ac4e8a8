export * from './languages';
export * from './message';
export {
  currentAudience,
  currentLanguage,
  inLanguage,
  loadLanguage,
  setLanguage,
  type Audience,
} from './audience';
