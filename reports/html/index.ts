import type { Report } from '../schema/report.ts';

export function renderHtml(report: Report): string {
  return `<!doctype html><title>gcdlab report</title><p>Seed ${report.seed}</p>\n`;
}
