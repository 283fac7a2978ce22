title: One kill crashes the same site's frames in two tabs
web:
  https://a.test/: <iframe name="ad" src="https://ads.test/"></iframe>
  https://b.test/: <iframe name="ad" src="https://ads.test/"></iframe>
  https://ads.test/: <p>Ad
steps:
  - open: https://a.test/
  - open: https://b.test/
  - kill:
    frame: ad
  - reload
  - reload:
    tab: 1
