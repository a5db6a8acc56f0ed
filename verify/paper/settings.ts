export { type Settings, settingsOf } from '#harness'; // TRANSITIONAL
