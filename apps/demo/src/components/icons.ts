/** Stroked paths on a grid of 24. */
export const icons = {
  bag: 'M5 8h14l1 13H4zM9 11V6a3 3 0 0 1 6 0v5',
  bolt: 'M13 2 5 14h6l-1 8 9-12h-6z',
  check: 'm5 13 4 4L19 7',
  close: 'M6 6l12 12M18 6 6 18',
  download: 'M12 4v11m-5-4 5 5 5-5M5 20h14',
  info: 'M12 3a9 9 0 1 0 .01 0M12 11v5m0-8v.01',
  minus: 'M6 12h12',
  moon: 'M20 14A8 8 0 1 1 10 4a7 7 0 0 0 10 10',
  play: 'M8 5v14l11-7z',
  plus: 'M6 12h12M12 6v12',
  pulse: 'M3 12h4l3-8 4 16 3-8h4',
  spinner: 'M12 4a8 8 0 1 0 8 8',
  trash: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
  user: 'M12 4a4 4 0 1 0 .01 0M4 21a8 6 0 0 1 16 0',
  warning: 'M12 3 2 20h20zM12 10v4m0 3v.01',
}

export type IconName = keyof typeof icons
