title: A browser is a tree of processes
about: >-
  One privileged browser process starts all the others: a network service, a GPU process, and
  renderers that run the pages. They share no memory for objects, and know each other only by messages.
exercise: >-
  Run with `--step`, and look at the live processes with `ps` or your task manager. Then add
  `--process-limit 2`. Which tabs share a process now, and which still do not?
web:
  https://news.test/: '<body style="background: #eef3fb; font: 48px sans-serif"><h1>News</h1>'
  https://mail.test/: '<body style="background: #fdf3e4; font: 48px sans-serif"><h1>Mail</h1>'
steps:
  - open: https://news.test/
    note: >-
      One tab needs one renderer. The browser also keeps a spare, locked to no site yet, so that the
      next page need not wait for a process to start.
    expect: {processes: 1}
  - open: https://mail.test/
    note: A second tab, on another site, takes the spare. A new spare starts in its place.
    expect: {processes: 2}
  - open: https://news.test/
    note: A third tab opens the same address as the first.
    predict:
      question: Does it share the first tab's renderer?
      answer: >-
        No. The two tabs cannot reach each other by script, so nothing forces them together, and
        apart one can crash or hang without the other.
    expect: {processes: 3}
  - close:
    tab: 2
    note: A renderer lives only as long as it has something to show.
    expect: {processes: 2, events: [ProcessExited]}
