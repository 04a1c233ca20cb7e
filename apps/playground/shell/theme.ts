const root = document.documentElement;
const system = matchMedia('(prefers-color-scheme: dark)');
const button = document.querySelector('.theme-switch');

const isDark = (): boolean => (root.dataset.theme ? root.dataset.theme === 'dark' : system.matches);
const showChoice = (): void => button?.setAttribute('aria-pressed', String(isDark()));

button?.addEventListener('click', () => {
  const dark = !isDark();
  // Choosing what the system has anyway goes back to following it.
  root.dataset.theme = dark === system.matches ? '' : dark ? 'dark' : 'light';
  showChoice();
  try {
    localStorage.setItem('sightline-theme', root.dataset.theme);
  } catch {
    // With storage blocked, the choice lasts for this page.
  }
});
system.addEventListener('change', showChoice);
showChoice();
