# The baseline: the loop that registrars write. Request, one INSERT, ack.
use strict;
use warnings;
use DBI;
use Net::EPP::Client;
use Net::EPP::Frame;

my ($host, $port, $ca, $user, $password, $database) = @ARGV;

my $db = DBI->connect("dbi:Pg:$database", undef, undef, { RaiseError => 1, AutoCommit => 1 });
my $insert = $db->prepare('INSERT INTO baseline (id, frame) VALUES (?, ?)');

my $epp = Net::EPP::Client->new(host => $host, port => $port, ssl => 1, frames => 1);
my $greeting = $epp->connect(SSL_verify_mode => 1, SSL_ca_file => $ca);

my $serial = 0;
sub request {
    my ($command) = @_;
    $command->clTRID->appendText('baseline-' . ++$serial);
    my $reply = bless $epp->request($command), 'Net::EPP::Frame::Response';
    die $reply->toString if $reply->code >= 2000;
    return $reply;
}

my $login = Net::EPP::Frame::Command::Login->new;
$login->clID->appendText($user);
$login->pw->appendText($password);
$login->version->appendText('1.0');
$login->lang->appendText('en');
$login->svcs->appendTextChild('objURI', $_->textContent) for $greeting->getElementsByTagName('objURI');
my $extensions = $login->svcs->appendChild($login->createElement('svcExtension'));
$extensions->appendTextChild('extURI', $_->textContent) for $greeting->getElementsByTagName('extURI');
request($login);

while ((my $message = request(Net::EPP::Frame::Command::Poll::Req->new))->code == 1301) {
    my $id = $message->getElementsByTagName('msgQ')->shift->getAttribute('id');
    $insert->execute($id, $message->toString);
    my $ack = Net::EPP::Frame::Command::Poll::Ack->new;
    $ack->setMsgID($id);
    request($ack);
}
request(Net::EPP::Frame::Command::Logout->new);
