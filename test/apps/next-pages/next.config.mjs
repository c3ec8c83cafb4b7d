export default { i18n: { locales: ['nl', 'en', 'de'], defaultLocale: 'nl', localeDetection: false } };
