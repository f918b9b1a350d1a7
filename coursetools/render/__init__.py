"""What readers get: the site, its quizzes and slides, and the workbooks."""
