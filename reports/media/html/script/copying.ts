/** Runs in the page. Where the clipboard is refused, the whole value is selected for copying by hand. */
export function enableCopying(): void {
  for (const button of document.querySelectorAll('[data-copy]')) {
    button.addEventListener('click', async () => {
      const whole = button.parentElement?.querySelector('[data-whole]');
      if (!whole) return;
      try {
        await navigator.clipboard.writeText(whole.textContent ?? '');
        button.textContent = 'Copied';
      } catch {
        whole.closest('details')?.setAttribute('open', '');
        getSelection()?.selectAllChildren(whole);
        button.textContent = 'Selected';
      }
      setTimeout(() => {
        button.textContent = 'Copy';
      }, 1500);
    });
  }
}
