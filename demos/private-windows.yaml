title: Private windows and containers
about: >-
  One person can be several strangers to one site: in an ordinary tab, in a container, and in a private
  window.
exercise: Run it with `--profile`, and look in `profile.json`. Which of the three names has it kept?
model: firefox
web:
  https://mail.test/: |
    <script>console.log("signed in: " + (document.cookie || "nobody"))</script>
steps:
  - open: https://mail.test/
  - eval: document.cookie = "user=ada"
  - open: https://mail.test/
    container: work
    note: The remote type now ends in the container's number.
    expect: {console: "signed in: nobody", differentProcesses: [tab 1, tab 2]}
  - eval: document.cookie = "user=lovelace"
  - open: https://mail.test/
    private: true
  - eval: document.cookie = "user=secret"
  - open: https://mail.test/
    private: true
    predict:
      question: This is a second private tab. Who is signed in?
      answer: The user of the first one. Private tabs are private from the others, and not from each other.
    expect: {console: "signed in: user=secret"}
  - close:
    tab: 3
  - close:
    note: The last private tab takes the session's data along.
    expect: {events: [PrivateSession]}
  - open: https://mail.test/
    private: true
    expect: {console: "signed in: nobody"}
