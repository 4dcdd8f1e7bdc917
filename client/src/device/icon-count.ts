/** The number on the installed app's icon, where the browser has one. Zero takes it off. */
export async function showOnIcon(count: number): Promise<void> {
  await navigator.setAppBadge?.(count).catch(() => undefined);
}
