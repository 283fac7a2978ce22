title: A page can refuse the Back button once for each click
about: Cancelling a traversal uses up the user's last interaction with the page, so a second press always gets through.
web:
  https://a.test/: |
    <a id="next" href="#next">Next</a>
    <script>
      navigation.onnavigate = e => {
        console.log("page:", e.navigationType, "by user:", e.userInitiated, "cancelable:", e.cancelable);
        if (e.navigationType === "traverse") e.preventDefault();
      };
    </script>
steps:
  - open: https://a.test/
  - click: "#next"
  - back
  - back
