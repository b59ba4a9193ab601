;;; Works in the example's service.bal as a user would, and reports what Emacs shows.  -*- lexical-binding: t -*-

(defun await (what find)
  (let ((deadline (+ (float-time) 45)) found)
    (while (not (setq found (funcall find)))
      (when (> (float-time) deadline) (error "Gave up waiting for %s" what))
      (accept-process-output nil 0.02))
    found))

(defun retype (old new)
  (goto-char (point-min))
  (search-forward old)
  (replace-match new t t)
  ;; A batch Emacs is never idle, and that is when these run.
  (eglot--signal-textDocument/didChange)
  (flymake-start))

(find-file "service.bal")
(run-hooks 'post-command-hook)
(await "the server" #'eglot-managed-p)

(let (mistake hover)
  (retype "LoanRequest request" "@display {label: \"😀\"} string s, Loan request")
  (let ((found (car (await "a diagnostic" #'flymake-diagnostics))))
    (setq mistake (list :message (flymake-diagnostic-text found)
                        :text (buffer-substring-no-properties (flymake-diagnostic-beg found)
                                                              (flymake-diagnostic-end found)))))
  (retype "@display {label: \"😀\"} string s, Loan request" "LoanRequest request")
  (await "the diagnostics to go" (lambda () (null (flymake-diagnostics))))

  (call-interactively #'balgql-export)

  (goto-char (point-min))
  (search-forward "get lo")
  (eglot-hover-eldoc-function (lambda (text &rest _) (setq hover text)))
  (await "a hover" (lambda () hover))

  (with-temp-file (getenv "REPORT")
    (insert (json-encode (list :mistake mistake :hover (substring-no-properties hover))))))

(eglot-shutdown (eglot-current-server))
