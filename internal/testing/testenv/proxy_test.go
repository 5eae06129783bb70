package testenv

import "testing"

func TestProxyPlaysAnOutage(t *testing.T) {
	proxy, url := ProxyDatabase(t, EmptyDatabase(t))
	db := open(t, url)
	if err := db.Ping(); err != nil {
		t.Fatal(err)
	}

	proxy.Cut()
	for _, connection := range []string{"an open", "a new"} {
		if err := db.Ping(); err == nil {
			t.Errorf("%s connection works while the proxy is cut", connection)
		}
	}

	proxy.Restore()
	if err := db.Ping(); err != nil {
		t.Errorf("after Restore: %v", err)
	}
}
