package sandbox

import (
	"fmt"
	"time"
)

// Money is an amount in hundredths of the currency.
type Money int64

// String writes the amount as a decimal, such as 10.00.
func (m Money) String() string {
	if m < 0 {
		return "-" + (-m).String()
	}
	return fmt.Sprintf("%d.%02d", m/100, m%100)
}

// Account is a registrar.
type Account struct {
	ID       string
	Password string
	Prepaid  bool  // a command that costs more than the balance gets 2104
	Balance  Money // goes negative on an account that is not prepaid
	// PasswordExpires is reported through login security from 14 days before. Once it has passed,
	// only a login that changes the password succeeds.
	PasswordExpires time.Time `json:",omitzero"`
}

type account struct {
	Account
	queue          queue
	usage          Usage
	wrongPasswords int
	lastMinute     []time.Time // of admitted commands, kept only under a rate limit
}

// AddAccount opens an account.
func (r *Registry) AddAccount(a Account) error {
	return r.step(func() error { return r.addAccount(a) })
}

func (r *Registry) addAccount(a Account) error {
	if !validID(a.ID, 16) {
		return fmt.Errorf("account id %q must have 3 to 16 characters", a.ID)
	}
	if r.accounts[a.ID] != nil {
		return fmt.Errorf("account %q exists already", a.ID)
	}
	r.accounts[a.ID] = &account{Account: a}
	r.journal.add(entry{Account: &a})
	return nil
}

// Account returns an account as it is now.
func (r *Registry) Account(id string) (Account, bool) {
	r.lock()
	defer r.unlock()
	if a := r.accounts[id]; a != nil {
		return a.Account, true
	}
	return Account{}, false
}

// SetBalance makes an account prepaid, with this balance.
func (r *Registry) SetBalance(id string, balance Money) error {
	return r.changeAccount(id, func(a *account) { a.Prepaid, a.Balance = true, balance })
}

// SetPassword replaces an account's password and unlocks it.
func (r *Registry) SetPassword(id, password string) error {
	return r.changeAccount(id, func(a *account) { a.setPassword(password) })
}

func (a *account) setPassword(password string) {
	a.Password, a.PasswordExpires, a.wrongPasswords = password, time.Time{}, 0
}

func (r *Registry) changeAccount(id string, change func(*account)) error {
	return r.step(func() error {
		a, err := r.account(id)
		if err != nil {
			return err
		}
		change(a)
		r.journal.add(entry{Account: &a.Account})
		return nil
	})
}

func (r *Registry) account(id string) (*account, error) {
	if a := r.accounts[id]; a != nil {
		return a, nil
	}
	return nil, fmt.Errorf("there is no account %q", id)
}

// admit counts a command against a sliding minute.
func (a *account) admit(at time.Time, limit int) bool {
	if limit == 0 {
		return true
	}
	for len(a.lastMinute) > 0 && at.Sub(a.lastMinute[0]) >= time.Minute {
		a.lastMinute = a.lastMinute[1:]
	}
	if len(a.lastMinute) >= limit {
		a.usage.RateRefusals++
		return false
	}
	a.lastMinute = append(a.lastMinute, at)
	return true
}
