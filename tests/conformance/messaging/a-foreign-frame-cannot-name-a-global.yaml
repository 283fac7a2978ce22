title: A cross-origin frame that names itself defines no global in its parent
web:
  https://a.test/: <iframe src="https://b.test/"></iframe><iframe name="given" src="https://b.test/plain"></iframe>
  https://b.test/: <script>name = "chosen"</script>
  https://b.test/plain: Plain
steps:
  - open: https://a.test/
  - eval: 'console.log("globals:", typeof window.chosen, window.given === frames[1])'
