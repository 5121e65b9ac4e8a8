export * from './languages';
export * from './message';
export {
  currentAudience,
  currentLanguage,
  inLanguage,
  loadLanguage,
  onLanguageChange,
  setLanguage,
  type Audience,
} from './audience';
