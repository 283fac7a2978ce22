title: Blank, srcdoc, data and blocked frames inside a sandbox
web:
  https://a.test/: |
    <iframe sandbox="allow-scripts" src="https://b.test/"></iframe>
    <iframe sandbox src="data:text/html,x"></iframe>
    <iframe sandbox></iframe>
    <iframe sandbox src="https://nowhere.test/"></iframe>
    <iframe src="https://nowhere.test/"></iframe>
  https://b.test/: <iframe></iframe><iframe srcdoc="x"></iframe><iframe src="data:text/html,y"></iframe><iframe src="https://a.test/inner"></iframe>
  https://a.test/inner: <p>Inner
steps:
  - open: https://a.test/
