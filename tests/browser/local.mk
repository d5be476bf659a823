TESTS += tests/browser/page.sh
EXTRA_DIST += tests/browser/page.sh tests/browser/chromium.py tests/browser/test_page.py
