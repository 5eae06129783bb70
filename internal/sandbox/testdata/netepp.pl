# Creates a domain as one registrar, moves it to another, and polls as both.
use strict;
use warnings;
use Net::EPP::Simple;

my ($host, $port, $ca, $x, $x_password, $y, $y_password) = @ARGV;

sub must {
    my ($result, $step) = @_;
    return $result || die "$step: $Net::EPP::Simple::Code $Net::EPP::Simple::Error\n";
}

sub login {
    my ($user, $pass) = @_;
    return must(scalar Net::EPP::Simple->new(
        host => $host, port => $port, user => $user, pass => $pass,
        verify => 1, ca_file => $ca, load_config => 0, timeout => 60,
    ), "login as $user");
}

sub poll {
    my ($epp, $user) = @_;
    my $message = $epp->request(Net::EPP::Frame::Command::Poll::Req->new);
    my $status = $message->getElementsByTagNameNS('urn:ietf:params:xml:ns:domain-1.0', 'trStatus')->shift;
    print "$user polled ", $status->textContent, "\n";
    my $ack = Net::EPP::Frame::Command::Poll::Ack->new;
    $ack->setMsgID($message->getElementsByTagName('msgQ')->shift->getAttribute('id'));
    must($epp->request($ack)->code == 1000, 'ack');
}

my ($losing, $gaining) = (login($x, $x_password), login($y, $y_password));
must(scalar $losing->create_contact({
    id => 'perl-holder', email => 'holder@mail.example', voice => '+1.2025550100', fax => '', authInfo => 'c-secret',
    postalInfo => { int => { name => 'Hostmaster', org => 'Example', addr => { street => ['1 Main St'], city => 'Reston', sp => 'VA', pc => '20190', cc => 'US' } } },
}), 'create contact');
must(scalar $losing->create_host({ name => 'ns1.example.net', addrs => [] }), 'create host');
must(scalar $losing->create_domain({
    name => 'perl.example', period => 1, registrant => 'perl-holder', contacts => { tech => 'perl-holder' },
    ns => ['ns1.example.net'], authInfo => 'd-secret',
}), 'create domain');
print 'created perl.example for ', must(scalar $losing->domain_info('perl.example'), 'info')->{clID}, "\n";

must(scalar $gaining->domain_transfer_request('perl.example', 'd-secret', 1), 'request');
poll($losing, $x);
must(scalar $losing->domain_transfer_approve('perl.example'), 'approve');
poll($gaining, $y);
print 'now with ', must(scalar $gaining->domain_info('perl.example'), 'info')->{clID}, "\n";
