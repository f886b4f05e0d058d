import { required } from './dom.js';

/** The button overrides the system's scheme. The script in skeleton.html restores the choice. */
export function setUpSchemeButton(): void {
  const button = required('#dark-scheme');
  const { style } = document.documentElement;
  const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
  const isDark = (): boolean =>
    style.colorScheme ? style.colorScheme === 'dark' : systemIsDark.matches;
  const showState = (): void => button.setAttribute('aria-pressed', String(isDark()));

  button.addEventListener('click', () => {
    style.colorScheme = isDark() ? 'light' : 'dark';
    showState();
    try {
      localStorage.setItem('color-scheme', style.colorScheme);
    } catch {
      // Storage is blocked: the choice lasts for this page.
    }
  });
  systemIsDark.addEventListener('change', showState);
  showState();
}
